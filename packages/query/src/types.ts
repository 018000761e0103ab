export type QueryKey = readonly unknown[];

/** The `QueryClient` of any TanStack Query package. */
export interface QueryClientLike {
  getQueryData(queryKey: QueryKey): unknown;
}

export interface SubscribableQueryClient extends QueryClientLike {
  getQueryCache(): { subscribe(listener: () => void): () => void };
}
