export declare const FORMATS: readonly ["page", "png", "json", "graphml"];
export type Format = (typeof FORMATS)[number];
export declare const FILE_TYPES: Record<Format, {
    extension: string;
    mediaType: string;
}>;
