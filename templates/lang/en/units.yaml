warning.kelvins: "In “{0}”, temperatures count from absolute zero, so 20 °C is 293.15 K. If a difference is meant, subtract two temperatures, or give it in delta_degC or delta_degF."
warning.no-temperature: "“{0}” is shown as a temperature, though it may be a difference. If it is one, give its step the unit delta_degC or delta_degF."
warning.reading: The unit “{0}” was read in spite of its letter case.
