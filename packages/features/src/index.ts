export { createApp } from './app.ts';
export { defineCommand, defineFeature, defineRegistry, defineService } from './define.ts';
export { lazy, type Lazy } from './lazy.ts';
export type {
  App,
  AppDescription,
  AppOptions,
  FeatureDescription,
  FeatureState,
  LazyFeature,
} from './types/app.ts';
export type { Feature, FeatureConfig, FeatureContext, Logger, Register } from './types/feature.ts';
export type { Command, Registry, RegistryEntry, RunOptions, Service } from './types/tokens.ts';
