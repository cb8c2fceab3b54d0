import type { BookStatus, ReadingStatus } from "./status.ts";
export declare function renderBook(status: BookStatus): string;
export declare const renderQueue: ({ queue }: ReadingStatus) => string;
export declare function renderStatus(status: ReadingStatus): string;
