packages:
  - packages/*
  - apps/*
  - examples/*
  - tooling/*
  - benchmarks

allowBuilds:
  esbuild: false

permissions:
  '@reduxjs/toolkit':
    skills: false
