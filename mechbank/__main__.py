from mechbank.cli import main

main()
