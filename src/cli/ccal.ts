#!/usr/bin/env node
import { loadProgram } from "./launch";

loadProgram(__dirname, require).program.main(process.argv.slice(2));
