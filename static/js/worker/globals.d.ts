/** What `arealambert/offline/views.py` puts before the worker's script. */
declare const RELEASE: {
  static: string;
  files: string[];
  pages: Record<string, string>;
  lab: { page: string; files: string[] };
  changing: boolean;
};
