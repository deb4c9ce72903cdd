pub(super) use seeded_dice::Dice;
