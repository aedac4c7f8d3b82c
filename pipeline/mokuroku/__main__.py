from mokuroku.cli.main import main

main()
