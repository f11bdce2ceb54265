hint: The letter b fails against every a of the pattern. The search must then move on in the text.
