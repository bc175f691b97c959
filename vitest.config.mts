import { defineConfig } from "vitest/config";

// Only a guard against a hang: no test asserts a speed.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

const LARGE = "tests/**/large*.test.ts";

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["tests/**/*.test.ts"],
          exclude: ["tests/gui/**", LARGE],
          setupFiles: "tests/support/seed.ts",
          ...patience,
        },
      },
      { test: { name: "large", include: [LARGE], ...patience } },
      { test: { name: "browser", include: ["tests/gui/*.test.ts"], ...patience } },
    ],
  },
});
