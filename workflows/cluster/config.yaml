# Copy this file beside your data and edit it. Paths start from the folder that you run snakemake in.

# {recording} stands where the name does. For Suite2p: "data/{recording}/suite2p/plane0"
recordings: "data/{recording}.csv"

# As for `blockgc analyze`, without --out and --threads.
options: "--rate 10 --preset calcium"

# A table recording,group,animal, to compare groups. Epochs go among the options.
# design: design.csv

out: study

# Recordings to leave out, by name and in quotes: ["fish3", "007"]
skip: []

# What each job asks the cluster for.
threads: 4
mem_mb: 4000
minutes: 60

# The launcher, if it is neither beside this workflow nor on the PATH.
# blockgc: /opt/blockgc/bin/blockgc
