// The two sides of src/web/mod.rs, and the page API.

type Backend = "webgpu" | "webgl";

interface Page {
  openFile(): void;
  saveFile(name: string, bytes: Uint8Array): void;
  copy(text: string): void;
  askForCode(current: string): void;
  keepInAddress(fragment: string, withSource: string | undefined, movedOn: boolean): void;
  keep(name: string, text: string): boolean;
  kept(name: string): string;
  showWords(words: string[]): void;
  stop(why: string): void;
  prefersReducedMotion(): boolean;
  setFullScreen(on: boolean): void;
  site(): string;
  otherBackend(): string | undefined;
  switchBackend(): void;
  frameDrawn(announcement: string): void;
}

interface Running {
  load(text: string, tellUser: boolean): void;
  tell(message: string): void;
  openFile(name: string, bytes: Uint8Array): void;
  fail(message: string): void;
  trace(): string;
  goToStage(id: string): void;
  fragment(): string;
  followAddress(fragment: string): void;
  stopPresenting(): void;
}

interface Wasm {
  start(
    canvas: HTMLCanvasElement,
    webgpu: boolean,
    fragment: string,
    controls: string | undefined,
    page: Page,
  ): Promise<Running>;
}

/** The build in use. The response is the download itself, so that keeping it does not fetch it twice. */
interface Download {
  script: string;
  wasm: Response;
}

interface Window {
  /** From page/boot.js: what is wrong with one of these files, and what to do. */
  whyNotLoaded(addresses: string[], error?: unknown): Promise<Error>;
  viewchain: {
    ready: Promise<void>;
    backend(): Backend | undefined;
    load(text: string): void;
    trace(): object;
    goToStage(id: string): void;
    link(): string;
    frames(): number;
  };
}

interface Navigator {
  gpu?: { requestAdapter(): Promise<object | null> };
}
