npx vitepress build
