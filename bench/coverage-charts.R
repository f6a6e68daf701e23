# Draws the simulation charts. Arguments: the folder of simulation results, then the folder for the pictures.
args <- commandArgs(TRUE)
read <- function(file) read.csv(file.path(args[1], file), check.names = FALSE)
paper <- read("paper.csv")
entities <- read("entities.csv")

ways <- data.frame(
  criterion = rep(c("cpdp", "ctpdp", "strength"), each = 2), method = c("worst-best", "pairwise"),
  label = paste0(rep(c("CPDP", "CTPDP", "Strength"), each = 2), c(", Worst-Best", ", pairwise")),
  colour = c("#D55E00", "#0072B2"), line = rep(c(1, 2, 4), each = 2), point = c(16, 17, 1, 2, 4, 3))

counted <- function(population) {
  if (startsWith(population, "juries")) "Clusters" else if (population %in% c("ladder", "newcomers")) "Games" else "Rankers"
}

# One panel for each population. `draw` adds a population's lines, and `key` holds the arguments of the legend.
figure <- function(name, title, data, columns, lowest, draw, key) {
  populations <- unique(data$Population)
  rows <- ceiling(length(populations) / columns)
  png(file.path(args[2], paste0("simulation-", name, ".png")), 1500, 170 + 330 * rows, res = 140)
  par(mfrow = c(rows, columns), mar = c(3.2, 3, 2, 0.8), oma = c(3.5, 0.5, 2, 0), mgp = c(2, 0.7, 0), las = 1)
  for (population in populations) {
    own <- data[data$Population == population, ]
    counts <- unique(own$Rankers)
    plot(range(counts), c(lowest, 1), type = "n", log = if (max(counts) > 100) "x" else "", xaxt = "n",
         main = population, xlab = counted(population), ylab = "", bty = "l")
    axis(1, counts)
    abline(h = 0.95, col = "grey55", lty = 3, lwd = 1.5)
    draw(own)
  }
  mtext(paste(title, "(dotted: the promised 0.95)"), outer = TRUE, line = 0.3, cex = 0.85)
  par(fig = c(0, 1, 0, 1), oma = rep(0, 4), mar = rep(0, 4), new = TRUE)
  plot.new()
  do.call(legend, c(list("bottom", bty = "n", cex = 1.1), key))
  invisible(dev.off())
}

floor_of <- function(values) min(0.9, floor(20 * min(values)) / 20)

simultaneous <- function(name, data, columns) {
  ways <- ways[ways$criterion %in% data$Criterion, ]
  figure(name, "How often all simultaneous intervals held", data, columns, floor_of(data$`Simultaneous Coverage`),
    function(own) for (way in split(ways, seq_len(nrow(ways)))) {
      series <- own[own$Criterion == way$criterion & own$Method == way$method, ]
      lines(series$Rankers, series$`Simultaneous Coverage`, type = "o", col = way$colour, lty = way$line, pch = way$point)
    },
    list(legend = paste(ways$label, "  "), col = ways$colour, lty = ways$line, pch = ways$point,
         ncol = nrow(ways) / 2, seg.len = 3))
}

individual <- function(criterion) {
  data <- entities[entities$Criterion == criterion & entities$Method == "worst-best", ]
  colours <- hcl.colors(10, "Dark 3")
  figure(paste0("individual-", criterion),
    paste0("How often each entity's individual interval held: ", toupper(criterion), ", Worst-Best"),
    data, 4, floor_of(data$`Individual Coverage`),
    function(own) for (series in split(own, own$Entity)) {
      entity <- series$Entity[1]
      lines(series$Rankers, series$`Individual Coverage`, type = "o", col = colours[entity], pch = entity - 1, cex = 0.8)
    },
    list(legend = c("Entity 1", 2:10), col = colours, lty = 1, pch = 0:9, text.width = NA, horiz = TRUE))
}

simultaneous("populations", read("rankers.csv"), 4)
simultaneous("designs", read("designs.csv"), 3)
simultaneous("simultaneous", paper, 4)
individual("cpdp")
individual("ctpdp")
