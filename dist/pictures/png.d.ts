export declare function pngOf(svg: string): Promise<Uint8Array>;
