using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Cost.Envelope;
using ReconstructionSuite.Services.Cost.Measuring;
using ReconstructionSuite.Services.Cost.Measuring.Retrofit;
using ReconstructionSuite.Services.Cost.Pricing;

namespace ReconstructionSuite.Services.Cost;

/// <summary>Finds the insulation that the walls need, takes the quantities off the model and prices them.</summary>
public static class CostStage
{
    /// <param name="designs">The findings of all the design stages, for their bars and supplies.</param>
    /// <exception cref="BadInputException">A price or a code does not fit its work item.</exception>
    public static CostResult Run(Alternative alternative, LoadsResult loads, IReadOnlyList<StageFindings> designs)
    {
        if (CostOptionsValidation.Problems(alternative.Cost, alternative.PriceList) is [_, ..] problems) throw new BadInputException(problems);

        var findings = new FindingsBuilder();
        var prices = new PriceBook(alternative, findings);
        var sheet = new MeasurementSheet(alternative.Cost.Scope);
        var (building, model) = (alternative.Building, loads.Model);
        var envelope = new EnvelopeStudy(building, model, findings);
        List<Supply> supplies = [.. designs.SelectMany(design => design.Supplies)];
        FootingTakeOff.Measure(building.Foundations, model, supplies, sheet);
        SupplyTakeOff.Measure(supplies, building.Foundations, sheet);
        CrawlSpaceTakeOff.Measure(building, model, designs.SelectMany(design => design.Footings), sheet, findings);
        new FrameTakeOff(building, model, sheet).Measure();
        new WallTakeOff(building, alternative.Cost, envelope.OuterInsulation, sheet).Measure(model);
        envelope.MeasurePartyInsulation(sheet);
        new FloorTakeOff(building, model, sheet).Measure();
        if (building.IsExisting()) RetrofitTakeOff.Measure(building, model, supplies, sheet, findings);
        new SteelTakeOff(alternative, model, sheet, findings).Measure([.. designs.SelectMany(design => design.Reinforcement)], prices);

        List<BillItem> items =
        [
            .. sheet.Measurements.GroupBy(measurement => (measurement.Group, measurement.Item))
                .OrderBy(rows => rows.Key.Group).ThenBy(rows => rows.Key.Item.Kind.Order)
                .ThenBy(rows => rows.Key.Item.Name, StringComparer.Ordinal).ThenBy(rows => rows.Key.Item.Size)
                .Select(rows => Price(rows.Key.Group, rows.Key.Item, rows, prices.Of(rows.Key.Item))),
        ];
        prices.ReportUnusedSettings();
        StateRules(alternative.Cost, sheet, findings);

        var bill = new Bill(items.Sum(item => item.Amount ?? 0), items.TrueForAll(item => item.Amount is not null), prices.ListsUsed, items);
        return new(bill, findings.Build()) { Comfort = envelope.Comfort };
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

    private static void StateRules(CostOptions options, MeasurementSheet sheet, FindingsBuilder findings)
    {
        var groups = sheet.Measurements.Select(measurement => measurement.Group).ToHashSet();
        findings.Assume("cost.scope", "cost.assume.scope", string.Join(", ", (options.Scope?.Distinct() ?? groups).Order().Select(CostGroups.Title)));
        if (options.DeductOpenings) findings.Assume("cost.smallOpening", "cost.assume.openings", options.SmallOpening, options.SmallOpeningInInsulation);
        else findings.Assume("cost.deductOpenings", "cost.assume.gross-of-openings");
        if (!options.DeductRingBeams) findings.Assume("cost.deductRingBeams", "cost.assume.gross-of-ring-beams");
        if (groups.Contains(CostGroup.Lintels)) findings.Assume(null, "cost.assume.lintels", Lintel.FullDepth, Lintel.Bearing);
        if (groups.Overlaps([CostGroup.Columns, CostGroup.Beams])) findings.Assume(null, "cost.assume.frame");
        if (sheet.Measurements.Any(measurement => measurement.Item.Kind == WorkKind.XlamPanels)) findings.Assume(null, "cost.assume.xlam");
    }
}
