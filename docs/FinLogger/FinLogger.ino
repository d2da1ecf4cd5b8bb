// Prints a line of DS18B20 temperatures about once a second, for `fincourse capture --device lines`.
// It needs the OneWire and DallasTemperature libraries.
#include <DallasTemperature.h>
#include <OneWire.h>

// Each sensor has a pin of its own, so the wiring fixes which is which.
// On a shared wire they would be ordered by serial number, and one that failed would shift the rest.
const uint8_t PINS[] = {2, 3, 4, 5, 6, 7, 8};
const char *const NAMES[] = {"T1", "T2", "T3", "T4", "T5", "T6", "air"};
const uint8_t COUNT = sizeof(PINS) / sizeof(PINS[0]);

// A 12-bit conversion takes up to 750 ms.
const unsigned long CONVERSION_MS = 800;

OneWire wires[COUNT];
DallasTemperature sensors[COUNT];

void setup() {
  Serial.begin(9600);
  for (uint8_t i = 0; i < COUNT; i++) {
    wires[i].begin(PINS[i]);
    sensors[i].setOneWire(&wires[i]);
    sensors[i].begin();
    sensors[i].setResolution(12);
    sensors[i].setWaitForConversion(false);
  }
}

void loop() {
  for (uint8_t i = 0; i < COUNT; i++) {
    sensors[i].requestTemperatures();
  }
  delay(CONVERSION_MS);

  // A sensor that does not answer reads -127, which FinCourse takes as a missing reading.
  for (uint8_t i = 0; i < COUNT; i++) {
    Serial.print(NAMES[i]);
    Serial.print(':');
    Serial.print(sensors[i].getTempCByIndex(0), 3);
    Serial.print(i + 1 < COUNT ? "," : "\r\n");
  }
}
