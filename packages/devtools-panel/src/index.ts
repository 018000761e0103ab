'use client';

export { InspectorView, type InspectorViewProps } from './inspector-view.ts';
export { TriggerSnapshotView, type TriggerSnapshotViewProps } from './snapshot-view.ts';
