#!/usr/bin/env node
import { loadProgram } from "./start/launch";

loadProgram(__dirname, require).program.runAndExit(process.argv.slice(2));
