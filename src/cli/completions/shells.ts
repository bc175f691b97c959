import type { OptionSpec } from "../../modules/module";
import { OPTIONS } from "../options";
import { BEFORE_FILES, BEFORE_FREE_TEXT, BEFORE_MODULES, type Words } from "./words";

const afterRule = (names: string) =>
  names
    .split(" ")
    .map((name) => `*converter*' ${name} '*`)
    .join("|");

/** For bash and zsh: sets `found` from the words before the one that is being typed. */
const byContext = (words: Words) => `  case $previous in
    ${BEFORE_FREE_TEXT.join("|")}) return ;;
    ${BEFORE_MODULES.join("|")}) found='${words.modules}' ;;
    --completions) found='${words.shells}' ;;
    --date-order) found='${words.orders}' ;;
    --list) found='${words.rules}' ;;
    *)
      if [[ $current == -* ]]; then found='${words.options}'
      else
        case $line in
          *' geometry '*) found='${words.shapes}' ;;
${words.byRule.map(({ names, units }) => `          ${afterRule(names)}) found='${units}' ;;`).join("\n")}
          *)
            found='${words.units}'
            if [[ $line == *converter\\ * ]]; then found+=' ${words.rules}'; else found+=' ${words.functions}'; fi ;;
        esac
      fi ;;
  esac`;

export const bash = (
  words: Words,
): string => `# ccal completions for bash. In ~/.bashrc: source <(ccal --completions bash)
_ccal() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} line=" \${COMP_WORDS[*]:0:COMP_CWORD} " found
  COMPREPLY=()
  # bash cuts --file=name into three words.
  if [[ $current == = ]]; then current=
  elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}
  fi
  case $previous in
    ${BEFORE_FILES.join("|")})
      compopt -o filenames 2>/dev/null
      while IFS= read -r found; do COMPREPLY+=("$found"); done < <(compgen -f -- "$current")
      return ;;
  esac
${byContext(words)}
  COMPREPLY=($(compgen -W "$found" -- "$current"))
}
complete -F _ccal ccal converter
`;

export const zsh = (words: Words): string => `#compdef ccal converter
# ccal completions for zsh. In ~/.zshrc, after compinit: source <(ccal --completions zsh)
_ccal() {
  local current=$words[CURRENT] previous=$words[CURRENT-1] line=" $words[1,CURRENT-1] " found
  if [[ $current == --*=* ]]; then
    previous=\${current%%=*}
    compset -P 1 '*='
  fi
  case $previous in
    ${BEFORE_FILES.join("|")}) _files; return ;;
  esac
${byContext(words)}
  compadd -- \${=found}
}
if [[ $funcstack[1] == _ccal ]]; then _ccal "$@"; else compdef _ccal ccal converter; fi
`;

export function fish(words: Words): string {
  const values: Partial<Record<string, string>> = {
    MODULE: ` -x -a '${words.modules}'`,
    SHELL: ` -x -a '${words.shells}'`,
    ORDER: ` -x -a '${words.orders}'`,
    FILE: " -r -F",
    PATH: " -r -F",
  };
  const option = ({ long, short, takes, summary }: OptionSpec) =>
    `complete -c ccal -l ${long.slice(2)}${short ? ` -s ${short[1]}` : ""}${takes ? (values[takes] ?? " -x") : ""} -d '${summary}'`;
  return `# ccal completions for fish: ccal --completions fish > ~/.config/fish/completions/ccal.fish
function __ccal_names
  set -l before (commandline -opc)
  if contains geometry $before
    string split ' ' '${words.shapes}'
    return
  end
  if not contains converter $before
    string split ' ' '${words.units} ${words.functions}'
    return
  end
  for word in $before
    switch $word
${words.byRule.map(({ names, units }) => `      case ${names}\n        string split ' ' '${units}'\n        return`).join("\n")}
    end
  end
  string split ' ' '${words.rules} ${words.units}'
end
complete -c ccal -f -a '(__ccal_names)'
${OPTIONS.map(option).join("\n")}
complete -c ccal -n '__fish_contains_opt check' -F
complete -c converter -w 'ccal -m converter'
`;
}

const quoted = (flags: readonly string[]) => flags.map((flag) => `'${flag}'`).join(", ");

export const powershell = (
  words: Words,
): string => `# ccal completions for PowerShell. In $PROFILE: ccal --completions powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName ccal, converter -ScriptBlock {
  param($current, $command, $cursor)
  $before = @($command.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  $previous = $before[-1]
  $lead = ''
  if ($current -match '^(--[a-z-]+)=(.*)$') { $previous = $Matches[1]; $lead = "$previous="; $current = $Matches[2] }
  if ($previous -in ${quoted(BEFORE_FILES)}) {
    if ($lead) {
      [System.Management.Automation.CompletionCompleters]::CompleteFilename($current) | ForEach-Object { $lead + $_.CompletionText }
    }
    return
  }
  if ($previous -in ${quoted(BEFORE_FREE_TEXT)}) { return }
  if ($previous -in ${quoted(BEFORE_MODULES)}) { $words = '${words.modules}' }
  elseif ($previous -eq '--completions') { $words = '${words.shells}' }
  elseif ($previous -eq '--date-order') { $words = '${words.orders}' }
  elseif ($previous -eq '--list') { $words = '${words.rules}' }
  elseif ($current.StartsWith('-')) { $words = '${words.options}' }
  elseif ($before -contains 'geometry') { $words = '${words.shapes}' }
  elseif ($before -notcontains 'converter') { $words = '${words.units} ${words.functions}' }
${words.byRule.map(({ names, units }) => `  elseif ($before | Where-Object { $_ -in ${quoted(names.split(" "))} }) { $words = '${units}' }`).join("\n")}
  else { $words = '${words.units} ${words.rules}' }
  $words.Split(' ') | Where-Object { $_.StartsWith($current, [StringComparison]::Ordinal) } | ForEach-Object {
    [System.Management.Automation.CompletionResult]::new($lead + $_)
  }
}
`;
