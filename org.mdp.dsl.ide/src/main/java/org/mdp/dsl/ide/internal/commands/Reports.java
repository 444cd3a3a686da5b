package org.mdp.dsl.ide.internal.commands;

import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.report.CsvReport;
import org.mdp.report.HtmlReport;
import org.mdp.report.TextReport;
import org.mdp.report.internal.editor.WhatIfPage;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;

/** The answer to a solve or a simulation. Only a client that asks gets the page and its summary. */
record Reports(
    @JsonAdapter(Verbatim.class) String result,
    String text,
    String html,
    String csv,
    List<String> dataFiles,
    @Nullable String page,
    @Nullable String summary) {
  static Reports of(ModelResult result, List<String> dataFiles, @Nullable WhatIfPage page) {
    return new Reports(
        ResultJson.write(result).strip(),
        TextReport.render(result),
        HtmlReport.render(result),
        CsvReport.render(result),
        dataFiles,
        page == null ? null : page.html(),
        page == null ? null : page.summary().write());
  }

  /** Passes JSON on as it is written: a tree of it would lose its nulls on the way out. */
  static final class Verbatim extends TypeAdapter<String> {
    @Override
    public void write(JsonWriter out, String json) throws IOException {
      out.jsonValue(json);
    }

    @Override
    public String read(JsonReader in) {
      return JsonParser.parseReader(in).toString();
    }
  }
}
