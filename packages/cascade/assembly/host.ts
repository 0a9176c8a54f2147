// What the kernel asks of JavaScript. src/kernel.ts gives it.

export declare function noteBlock(node: i32, blockedBy: i32): void;
