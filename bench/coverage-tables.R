# Prints the simulation tables as Markdown. Argument: the folder of simulation results.
study <- read.csv(file.path(commandArgs(TRUE)[1], "study.csv"))
ways <- split(study, interaction(study$Method, study$Criterion))[
  c("worst-best.cpdp", "pairwise.cpdp", "worst-best.ctpdp", "pairwise.ctpdp")]
row <- function(...) cat("|", paste(c(...), collapse = " | "), "|\n")
bold_below <- function(text, value) ifelse(value < 0.94, paste0("**", text, "**"), text)

# By number of rankers: the lowest coverage, and the mean width over the populations of ten distinct entities.
for (rankers in unique(study$Rankers)) {
  row(rankers, sapply(ways, function(way) {
    own <- way[way$Rankers == rankers, ]
    lowest <- min(own$Simultaneous.Coverage[own$Population != "equal"])
    sprintf("%s / %.1f", bold_below(sprintf("%.0f%%", floor(100 * lowest)), lowest),
            mean(own$Mean.Width[!own$Population %in% c("twins", "equal")]))
  }))
}
cat("\n")
for (cell in seq_len(nrow(ways[[1]]))) {
  row(ways[[1]]$Population[cell], ways[[1]]$Rankers[cell], sapply(ways, function(way) {
    held <- c(way$Simultaneous.Coverage[cell], way$Lowest.Individual.Coverage[cell])
    paste(c(bold_below(sprintf("%.3f", held), held), sprintf("%.2f", way$Mean.Width[cell])), collapse = " / ")
  }), sprintf("%.3f / %.3f", ways[[1]]$Unwarned.Misses[cell], ways[[3]]$Unwarned.Misses[cell]))
}
