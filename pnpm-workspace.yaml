packages:
  - packages/*
  - apps/*
  - examples/*
  - tooling/*
  - benchmarks

allowBuilds:
  esbuild: false
  msgpackr-extract: false

permissions:
  '@reduxjs/toolkit':
    skills: false
