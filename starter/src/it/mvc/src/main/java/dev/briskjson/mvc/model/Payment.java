package dev.briskjson.mvc.model;

/** A body with a value that a module may mask. */
public record Payment(String payer, Card card) {
    public record Card(String number) {
        public String masked() {
            return "****" + number.substring(number.length() - 4);
        }
    }
}
