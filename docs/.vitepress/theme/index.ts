import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { PlaygroundLayout } from './playground-layout.ts';
import './site.css';
import '../playground/ui/layout.css';
import '../playground/ui/controls.css';
import '../playground/ui/results.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('Playground', PlaygroundLayout),
} satisfies Theme;
