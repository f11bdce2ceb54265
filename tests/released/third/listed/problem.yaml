name: Listed
