from rules_core.cli import main

main()
