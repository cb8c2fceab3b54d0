/** A whole HTML file, whose policy lets these scripts and this stylesheet run, and nothing be fetched. */
export declare function documentOf(title: string, body: string, scripts?: readonly string[], sheet?: URL): string;
