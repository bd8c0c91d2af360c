"""A scikit-learn forest of 200 binary features, to probe. It needs `pip install scikit-learn`.

From this folder:

    unateness probe --callable forest:model.predict -n 200 --batch --seed 1

The labels rise in x1 to x4, fall in x5 and x6, and go both ways in x7, which chooses between x3 and
x4. The other features are noise. The probe shows where the forest has learned otherwise.
"""

import numpy as np
from sklearn.ensemble import RandomForestClassifier

rows = np.random.default_rng(0).integers(0, 2, size=(4000, 200))
x1, x2, x3, x4, x5, x6, x7 = rows.T[:7]
labels = x1 + x2 + 2 * np.where(x7, x3, x4) - x5 - x6 > 1
model = RandomForestClassifier(random_state=0).fit(rows, labels)
