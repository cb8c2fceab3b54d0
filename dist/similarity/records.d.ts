export declare function mapValues<From, To>(record: Record<string, From>, make: (value: From, key: string) => To): Record<string, To>;
