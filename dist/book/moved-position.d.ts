/** The place in a revised text that matches a position in the old one. New text right at that place counts as unread. */
export declare function movedPosition(before: string, after: string, position: number): number;
