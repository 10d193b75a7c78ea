# The Slurm profile for Snakemake 7 (7.21 or later). Snakemake 8 and later read config.v8+.yaml.
slurm: true
jobs: 100
keep-going: true
rerun-incomplete: true
latency-wait: 60
# The default, 3 checks in 100 s, would take an hour to notice that 100 jobs are done.
max-status-checks-per-second: 0.5

# If your cluster wants them:
# default-resources:
#   - slurm_account=mylab
#   - slurm_partition=short
