# Prints the simulation tables as Markdown. Argument: the folder of simulation results.
read <- function(file) read.csv(file.path(commandArgs(TRUE)[1], file))
study <- read("study.csv")
ways <- split(study, interaction(study$Method, study$Criterion))[
  paste(c("worst-best", "pairwise"), rep(c("cpdp", "ctpdp", "strength"), each = 2), sep = ".")]
cells <- ways[[1]][c("Population", "Rankers")]
designed <- grepl("^(quota|juries|ladder|newcomers)", cells$Population)

heading <- function(text) cat("\n##", text, "\n")
row <- function(...) cat(paste0("| ", paste(c(...), collapse = " | "), " |\n"))
bold_below <- function(text, value) ifelse(value < 0.94, paste0("**", text, "**"), text)
coverage <- function(value) bold_below(sprintf("%.3f", value), value)

heading("By number of rankers: the lowest coverage, and the mean width among ten distinct entities")
for (rankers in unique(cells$Rankers[!designed])) {
  row(rankers, sapply(ways, function(way) {
    own <- way[!designed & way$Rankers == rankers & way$Population != "equal", ]
    lowest <- min(own$Simultaneous.Coverage)
    sprintf("%s / %.1f", bold_below(sprintf("%.0f%%", floor(100 * lowest + 1e-9)), lowest),
            mean(own$Mean.Width[!own$Population %in% c("twins", "uneven")]))
  }))
}

cell_rows <- function(wanted) for (cell in which(wanted)) {
  row(cells$Population[cell], cells$Rankers[cell], sapply(ways, function(way) {
    paste(c(coverage(c(way$Simultaneous.Coverage[cell], way$Lowest.Individual.Coverage[cell])),
            sprintf("%.2f", way$Mean.Width[cell])), collapse = " / ")
  }), paste(sapply(ways[c(1, 3, 5)], function(way) sprintf("%.3f", way$Unwarned.Misses[cell])), collapse = " / "))
}
heading("Independent rankers")
cell_rows(!designed)
heading("Weights, clusters and games")
cell_rows(designed)

heading("Ignoring the design")
ignored <- read("ignored.csv")
for (own in split(ignored, (seq_len(nrow(ignored)) + 1) %/% 2)) {
  row(own$Population[1], own$Rankers[1], sprintf("%s / %.2f", coverage(own$Simultaneous.Coverage), own$Mean.Width))
}

heading("The paper's variance")
published <- read("published.csv")
print(published[published$Method == "worst-best", c("Rankers", "Simultaneous.Coverage")], row.names = FALSE)

heading("Change")
changes <- read("changes.csv")
for (own in split(changes, cumsum(changes$Paired == 0))) {
  row(own$Population[1], own$Rankers[1],
      sprintf("%s / %.2f / %.2f", coverage(own$Simultaneous.Coverage), own$Mean.Width, own$Power))
}
