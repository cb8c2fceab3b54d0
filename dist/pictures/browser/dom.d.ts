export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number>;
export declare function html(tag: string, attributes?: Attributes, ...children: Child[]): HTMLElement;
export declare function svg(tag: string, attributes?: Attributes, ...children: Child[]): SVGElement;
export declare function byId<Found extends HTMLElement>(id: string): Found;
/** A button that shows the quotations behind `subject`. One listener on the page serves them all. */
export declare function opener(subject: string, look: string, ...children: Child[]): HTMLElement;
export declare function section(heading: string, hint: string, ...children: Child[]): HTMLElement;
/** Folded away until asked for; it stays as it was left when the page is drawn again. */
export declare function folded(key: string, summary: string, ...children: Child[]): HTMLElement;
export declare const capitalised: (text: string) => string;
export {};
