# The Slurm profile for Snakemake 8 and later, which need snakemake-executor-plugin-slurm.
executor: slurm
jobs: 100
keep-going: true
rerun-incomplete: true
latency-wait: 60

# If your cluster wants them:
# default-resources:
#   slurm_account: mylab
#   slurm_partition: short
