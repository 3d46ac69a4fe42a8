declare module 'fontkit';
declare module 'spritesmith';
declare module 'subset-font';
declare module 'svg-sprite';
declare module 'svgstore';
