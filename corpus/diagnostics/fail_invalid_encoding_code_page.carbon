var größe: i32;
