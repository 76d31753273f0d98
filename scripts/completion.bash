# shellcheck shell=bash
# Bash completion for oop2wat. Options and their choices are read from --help, so they are never stale.

_oop2wat() {
    local program=$1 word=$2 previous=$3 options value
    options=$("$program" --help | grep -E '^  (-., |    )--')
    # Columns 3 and 4 hold an option's letter; its name and what it takes start at column 7.
    value=$(awk -v option="$previous" '{ split(substr($0, 7), form, / /) }
        option ~ /^-/ && (option == form[1] || option == substr($0, 3, 2)) { print form[2] }' <<<"$options")

    case $value in
        *'|'*) mapfile -t COMPREPLY < <(compgen -W "${value//|/ }" -- "$word") ;;
        DIR) mapfile -t COMPREPLY < <(compgen -d -- "$word") ;;
        FILE) mapfile -t COMPREPLY < <(compgen -f -- "$word") ;;
        NAME | SIZE) COMPREPLY=() ;;
        *) mapfile -t COMPREPLY < <(_oop2wat_operands "$word" "$options") ;;
    esac
}

_oop2wat_operands() {
    if [[ $1 == -* ]]; then
        compgen -W "$(cut -c7- <<<"$2" | cut -d' ' -f1)" -- "$1"
        return
    fi
    ((COMP_CWORD > 1)) || compgen -W 'run check layout explain' -- "$1"
    compgen -d -- "$1"
    compgen -f -- "$1" | grep -iE '\.(py|multi|dol)$'
}

complete -o filenames -F _oop2wat oop2wat
