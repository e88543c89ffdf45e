package dev.briskjson.benchmarks.cases;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Makes up the people workload, the same in every JVM. Its text is ASCII; the other workloads cover the rest. */
public final class SeededPeople {

    private static final List<String> FIRST_NAMES = List.of(
            "Ada",
            "Benjamin",
            "Chloe",
            "Dmitri",
            "Elena",
            "Farid",
            "Grace",
            "Hiroshi",
            "Ines",
            "Jonas",
            "Katarzyna",
            "Liam");
    private static final List<String> LAST_NAMES = List.of(
            "Andersson",
            "Brown",
            "Costa",
            "Dubois",
            "Evans",
            "Fischer",
            "Garcia",
            "Haddad",
            "Ito",
            "Kowalski",
            "Li",
            "Okafor");
    private static final List<String> STREETS =
            List.of("Harbour Lane", "High Street", "Mill Road", "Park Avenue", "Station Road", "The Green");
    private static final List<String> CITIES =
            List.of("Amsterdam", "Cork", "Leeds", "Lyon", "Porto", "San Francisco", "Toronto", "Zurich");
    private static final List<String> COUNTRIES =
            List.of("Canada", "France", "Ireland", "Netherlands", "Portugal", "Switzerland");
    private static final List<String> TRADES =
            List.of("Foods", "Logistics", "Media", "& Partners", "Software", "Textiles");

    private final Random random = new Random(1);

    private SeededPeople() {}

    public static JsonObject document(int count) {
        SeededPeople source = new SeededPeople();
        JsonArray people = new JsonArray();
        for (int i = 0; i < count; i++) {
            people.add(source.person());
        }
        JsonObject document = new JsonObject();
        document.add("people", people);
        return document;
    }

    private JsonObject person() {
        String firstName = pick(FIRST_NAMES);
        String lastName = pick(LAST_NAMES);
        JsonObject person = new JsonObject();
        person.addProperty("id", 10_000_000_000L + random.nextInt(Integer.MAX_VALUE));
        person.addProperty("firstName", firstName);
        person.addProperty("lastName", lastName);
        person.addProperty("email", (firstName + "." + lastName).toLowerCase(Locale.ROOT) + "@example.org");
        person.addProperty("phone", "+44 7700 " + (900_000 + random.nextInt(1000)));
        person.addProperty("street", (1 + random.nextInt(200)) + " " + pick(STREETS));
        person.addProperty("city", pick(CITIES));
        person.addProperty("postalCode", Integer.toString(10_000 + random.nextInt(90_000)));
        person.addProperty("country", pick(COUNTRIES));
        person.addProperty("company", pick(LAST_NAMES) + " " + pick(TRADES));
        // One double as people type them and one as programs compute them: parsers take different paths for the two.
        person.addProperty("balance", random.nextInt(10_000_000) / 100.0);
        person.addProperty("score", random.nextDouble() * 100);
        person.addProperty("active", random.nextBoolean());
        person.addProperty(
                "birthDate",
                LocalDate.of(1950, 1, 1).plusDays(random.nextInt(20_000)).toString());
        person.addProperty(
                "registeredAt",
                Instant.ofEpochSecond(1_500_000_000L + random.nextInt(250_000_000))
                        .plusMillis(random.nextInt(1000))
                        .toString());
        return person;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
