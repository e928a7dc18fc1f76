declare const RELEASE: { id: string; files: Record<string, string> };
declare const RUNTIME: {
  needs: Record<string, string>;
  lock: object;
  files: Record<string, { path: string; size: number }>;
};
