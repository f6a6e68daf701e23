# Prints docs/simulation-tables.md. Argument: the folder of simulation results.
read <- function(name) read.csv(file.path(commandArgs(TRUE)[1], paste0(name, ".csv")))

say <- function(...) cat("\n", paste(...), "\n", sep = "")
line <- function(cells) cat("| ", paste(cells, collapse = " | "), " |\n", sep = "")
chart <- function(name, text) say(sprintf("![%s](images/simulation-%s.png)", text, name))
coverage <- function(value) sprintf(ifelse(value < 0.94, "**%.3f**", "%.3f"), value)
criteria <- c(cpdp = "CPDP", ctpdp = "CTPDP", strength = "Strength", mean = "Mean")
methods <- c(`worst-best` = "Worst-Best", pairwise = "pairwise")
way <- function(data) paste(criteria[data$Criterion], methods[data$Method])

# A row for each population and size, and a column for each value of `across`.
grid <- function(data, size, across, cells, sizes = data$Rankers) {
  rows <- paste(data$Population, sizes, sep = " | ")
  cat("\n")
  line(c("Population", size, unique(across)))
  cat(strrep("|---", 2 + length(unique(across))), "|\n", sep = "")
  for (row in unique(rows)) line(c(row, cells[rows == row]))
}

intervals <- function(name, size) {
  data <- read(name)
  grid(data, size, way(data), sprintf("%s / %s / %.2f / %.3f", coverage(data$Simultaneous.Coverage),
    coverage(data$Lowest.Individual.Coverage), data$Mean.Width, data$Unwarned.Misses))
}

waves <- function(name) {
  data <- read(name)
  grid(data, "Rankers", c("Unpaired", "Half paired", "All paired")[1 + 2 * data$Paired],
    sprintf("%s / %.2f / %.2f", coverage(data$Simultaneous.Coverage), data$Mean.Width, data$Power))
}

unchanged <- function(name, size) {
  data <- read(name)
  grid(data, size, criteria[data$Criterion],
    sprintf("%s / %.3f / %.3f", coverage(data$Simultaneous.Coverage), data$Mean.Width, data$Unwarned.Misses))
}

cat("# The simulation study in full\n")
say("`bench/coverage` writes this page and holds the command of each table. [The findings](simulation.md) describe the",
    "populations and the method. Coverage below 0.94 is bold.")
say("Unless a section says otherwise, a cell is simultaneous coverage / the lowest individual coverage of any entity /",
    "mean simultaneous width / how often an interval missed with no warning.")

say("## Independent rankers")
chart("populations", "Simultaneous coverage with independent rankers")
intervals("rankers", "Rankers")

say("## The paper's cases")
say("These correspond to the paper's Figures 1 to 3.")
chart("simultaneous", "Simultaneous coverage in the paper's four cases")
chart("individual-cpdp", "Individual coverage under CPDP in the paper's four cases")
chart("individual-ctpdp", "Individual coverage under CTPDP in the paper's four cases")
say("With `--ties published`, which gives Worst-Best the paper's variance:")
intervals("published", "Rankers")

say("## Weights, clusters and games")
chart("designs", "Simultaneous coverage with weights, clusters and games")
intervals("designs", "Size")
say("The same samples without their weights and clusters:")
intervals("ignored", "Size")

say("## Home advantage")
intervals("home", "Games")
say("The same samples without `--advantage`:")
intervals("home-ignored", "Games")

say("## League tables")
intervals("leagues", "First entity's values")

say("## Periods")
intervals("periods", "Periods")
say("The same samples with `--periods no`:")
intervals("periods-ignored", "Periods")

say("## Change")
say("A cell is how often all the intervals held 0 with no true change / their mean width / how often a true gain of one",
    "place was found. By average position:")
waves("changes")
say("By the mean:")
waves("mean-changes")
say("In the next two tables nothing changes, and the last figure is how often an interval missed 0 with no warning.")
unchanged("league-changes", "First entity's values")
unchanged("era-changes", "Periods in each era")

say("## Repeated looks")
say("A cell is how often all the intervals held at every look / the same with the risk divided among the looks.")
looks <- read("looks")
grid(looks, "Looks", methods[looks$Method],
  paste(coverage(looks$Simultaneous.Coverage), "/", coverage(looks$With.Divided.Risk)), looks$Looks)
