miners-rule: [miner-life-from-fractions, miner-remaining-cycles]
