using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Services.Cost.Measuring;
using ReconstructionSuite.Services.Cost.Pricing;

namespace ReconstructionSuite.Services.Cost;

/// <summary>Takes the quantities off the model and prices them.</summary>
public static class CostStage
{
    /// <summary>For a building whose design stages list nothing but bars.</summary>
    public static CostResult Run(Alternative alternative, LoadsResult loads, IReadOnlyList<BarSet> reinforcement) =>
        Run(alternative, loads, new[] { new StageFindings { Reinforcement = reinforcement } });

    /// <param name="designs">The findings of all the design stages, for their bars and supplies.</param>
    /// <exception cref="BadInputException">A price or a code does not fit its work item.</exception>
    public static CostResult Run(Alternative alternative, LoadsResult loads, IReadOnlyList<StageFindings> designs)
    {
        if (CostOptionsValidation.Problems(alternative.Cost, alternative.PriceList) is [_, ..] problems) throw new BadInputException(problems);

        var findings = new FindingsBuilder();
        var prices = new PriceBook(alternative, findings);
        var sheet = new MeasurementSheet(alternative.Cost.Scope);
        FootingTakeOff.Measure(alternative.Building.Foundations, loads.Model, sheet);
        new WallTakeOff(alternative.Building, alternative.Cost, sheet).Measure(loads.Model);
        new FloorTakeOff(alternative.Building, loads.Model, sheet).Measure();
        new SteelTakeOff(alternative, loads.Model, sheet, findings).Measure([.. designs.SelectMany(design => design.Reinforcement)], prices);

        List<BillItem> items =
        [
            .. sheet.Measurements.GroupBy(measurement => (measurement.Group, measurement.Item))
                .OrderBy(rows => rows.Key.Group).ThenBy(rows => rows.Key.Item.Kind.Order).ThenBy(rows => rows.Key.Item.Key, StringComparer.Ordinal)
                .Select(rows => Price(rows.Key.Group, rows.Key.Item, rows, prices.Of(rows.Key.Item))),
        ];
        prices.ReportUnusedSettings();
        StateRules(alternative.Cost, findings);

        var bill = new Bill(items.Sum(item => item.Amount ?? 0), items.TrueForAll(item => item.Amount is not null), prices.ListsUsed, items);
        return new(bill, findings.Build());
    }

    private static BillItem Price(CostGroup group, WorkItem item, IEnumerable<Measurement> measurements, PriceListItem? price)
    {
        var unit = price?.Unit ?? item.Kind.Unit;
        List<MeasurementRow> rows = [.. measurements.Select(measurement => measurement.Row(withWidth: unit == item.Kind.Unit))];
        var quantity = rows.Sum(row => row.Quantity);
        return new(
            item.Key, CostGroups.Key(group), price is { Code.Length: > 0 } ? price.Code : null, item.Describe(price?.Description), unit, quantity,
            price?.Price, price?.Price is { } unitPrice ? BillArithmetic.Amount(quantity, unitPrice) : null, price?.Source, rows);
    }

    private static void StateRules(CostOptions options, FindingsBuilder findings)
    {
        findings.Assume("cost.scope", "cost.assume.scope",
            string.Join(", ", (options.Scope ?? Enum.GetValues<CostGroup>()).Distinct().Order().Select(CostGroups.Title)));
        if (options.DeductOpenings) findings.Assume("cost.smallOpening", "cost.assume.openings", options.SmallOpening, options.SmallOpeningInInsulation);
        else findings.Assume("cost.deductOpenings", "cost.assume.gross-of-openings");
        if (!options.DeductRingBeams) findings.Assume("cost.deductRingBeams", "cost.assume.gross-of-ring-beams");
        if (options.Scope?.Contains(CostGroup.Lintels) ?? true)
        {
            findings.Assume(null, "cost.assume.lintels", Lintel.FullDepth, Lintel.Bearing);
        }
    }
}
