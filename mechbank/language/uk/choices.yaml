interpolated: інтерполяція за таблицею
rounded_first_row: з першого ряду
rounded_to_floor: найближче замале, тому наступне
second_row: У дужках — другий ряд; перевагу надають першому.
