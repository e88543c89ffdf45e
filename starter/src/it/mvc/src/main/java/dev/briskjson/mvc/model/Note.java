package dev.briskjson.mvc.model;

/** A body that names no view, so that under Boot's settings any view hides all of it. */
public class Note {
    public String text;

    public static Note secret() {
        Note note = new Note();
        note.text = "secret";
        return note;
    }

    @Override
    public String toString() {
        return "note with text " + text;
    }
}
