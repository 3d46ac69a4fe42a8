declare module 'spritesmith';
declare module 'svg-sprite';
declare module 'svgstore';
