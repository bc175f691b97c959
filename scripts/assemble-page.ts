import { createHash } from "node:crypto";

const hashOf = (code: string) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`;

/** One self-contained file, whose policy lets only its own script and style run, and nothing reach the network. */
export function assemblePage(template: string, script: string, style: string): string {
  const code = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
  const policy = `default-src 'none'; script-src ${hashOf(code)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style: `<style>${style}</style>`,
    script: `<script>${code}</script>`,
  };
  return template.replace(/<!-- (policy|style|script) -->/g, (_, name: string) => parts[name] as string);
}
