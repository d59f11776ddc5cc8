npx tsc
npx vite build
