# The Slurm profile for Snakemake 7 (7.21 or later). Snakemake 8 and later read config.v8+.yaml.
slurm: true
jobs: 100
keep-going: true
rerun-incomplete: true
latency-wait: 60

# If your cluster wants them:
# default-resources:
#   - slurm_account=mylab
#   - slurm_partition=short
