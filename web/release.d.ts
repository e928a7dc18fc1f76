declare const RELEASE: { id: string; files: Record<string, string> };
declare const RUNTIME: { lock: object; files: Record<string, { path: string; size: number }> };
